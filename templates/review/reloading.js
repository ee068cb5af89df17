// Reloads a preview when its draft has been rebuilt, and shows why if it could not be.
{
  const alert = Object.assign(document.createElement("pre"), { role: "alert", hidden: true });
  alert.style.cssText = "position:fixed;inset:auto 0 0;z-index:9;margin:0;padding:1em;background:#fadcd4";
  document.body.append(alert);
  const shown = document.currentScript.dataset.version;
  setInterval(async () => {
    const [version, ...fault] = (await (await fetch("/state")).text()).split("\n");
    if (version !== shown) location.reload();
    alert.hidden = !(alert.textContent = fault.join("\n"));
  }, 300);
}
