<?xml version="1.0" encoding="UTF-8"?>
<lib:library xmlns:lib="urn:example:library">
  <lib:book shelf="A-01">
    <lib:title>Pride &amp; Prejudice</lib:title>
    <lib:price>12.90</lib:price>
  </lib:book>
  <lib:book shelf="C-17" status="lent">
    <lib:title>Moby-Dick</lib:title>
    <lib:price>18.00</lib:price>
    <lib:due-date>2025-03-01+01:00</lib:due-date>
  </lib:book>
</lib:library>
