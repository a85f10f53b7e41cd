<?xml version='1.1' standalone='no' ?>
<!-- before -->
<!DOCTYPE archive [<!ENTITY e "x">]>
<archive xmlns="urn:archive" xmlns:a="urn:archive" xmlns:o="urn:other" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:archive archive.xsd" o:by="Ünï 😀" open="true" stray="1">
  <serial-number>123456789012345678901234567890</serial-number>
  <a:at>2024-05-17T09:30:00.250+02:00</a:at>

  <?keep this?>
  <hex>00FF</hex>
  <data><![CDATA[AQ]]>&#73;D</data > <!-- three bytes -->
  <doubles>1.5 -2 7 NaN INF -INF -0</doubles>
  <name>o:thing</name>
  <code>007</code>
  <code xsi:nil="true"/>
  <stray>kept</stray>
  <either>5</either>
  <either>2024-05-17</either>
  <either>te<!-- inside -->xt</either>
  <either>2024-05-17</either>
  <amount/>
  <amount xsi:type="xs:integer">3</amount>
  <price currency="EUR">12.90</price>
  <price xsi:nil="true" currency="USD"/>
  <shape unit="mm"/>
  <shape xsi:type="Circle"><y>2</y><x>1</x></shape>
  <prose>Agent <b>007</b> &amp; co</prose>
  <mark>m</mark>
  <stamp>s</stamp>
  <at>2024-05-18T00:00:00</at>
  <free>any <o:thing/></free>
  <o:extra xmlns:p="urn:p" ref="p:q"><p:in xmlns:r="urn:r">r:s<!-- c --><?pi d?></p:in></o:extra>
  <o:wrap><mark odd="1">m</mark></o:wrap>
  <o:made/>
  <z:moved xmlns="" xmlns:z="urn:z"/>
  <!-- last -->
</archive>
<!-- after -->
