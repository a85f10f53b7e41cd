<library xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <item xsi:type="Book" pages="280" status="lent">
    <title>Frankenstein</title>
    <price>9.50</price>
    <author name="Mary Shelley" born="1797-08-30"/>
  </item>
  <item xsi:type="Recording" length="PT51M">
    <title>The Planets</title>
    <price>14.00</price>
  </item>
</library>
