# conda env create --file envs/environment.yml: the same versions as requirements.txt.
name: maoea
channels: [conda-forge]
dependencies:
  - python=3.11
  - pip
  - pip:
      - --requirement requirements.txt
      - --editable ..
