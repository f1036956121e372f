- name: Check that the docs are fresh
  run: npx --no -- ruut-md --check
