# Makes the folder in which Quarto renders a project of its own, so that no project above it applies.
project:
  type: default
filters:
  - {at: pre-ast, path: hide.lua}
  - {at: post-quarto, path: reveal.lua}
