title: Garden manual
theme: minima
permalink: pretty
header_pages: [tools/index.md]
