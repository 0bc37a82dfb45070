# Raise the version with each release that changes knowledge/ or rules/.
name: asna
version: "1.0"
