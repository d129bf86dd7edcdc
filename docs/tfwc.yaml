version: 1
plain: true
site:
  name: tfwc
rules:
  # Some pages link to files of the repository above this folder, which the site shows as text.
  # scripts/testing/docs.test.js turns the rule on, and accepts only those links.
  broken-link: off
