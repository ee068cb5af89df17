"""Steps shared by every model that estimates numbers at age."""
