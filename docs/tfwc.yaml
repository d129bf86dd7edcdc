version: 1
plain: true
site:
  name: tfwc
