# The rules come from the installed Shigen, so they follow it when it is upgraded.
from reporting.files import RULES


include: RULES


rule reports:
    input:
        rules.all.input,
