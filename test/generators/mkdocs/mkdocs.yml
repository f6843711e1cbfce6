site_name: Garden manual
site_url: !ENV SITE_URL
theme:
  name: material
  font: false
  features: [navigation.instant]
nav:
  - index.md
  - Guide:
      - Setting up:
          - install.md
          - linux.md
      - guides/pruning.md
  - Reference:
      - reference/saws.md
