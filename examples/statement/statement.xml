<statement number="41" opening="100.00">
  <entry booked="2026-03-02T09:15:00" amount="-19.99"/>
  <entry booked="2026-03-01T23:30:00Z" amount="0.20"/>
  <entry booked="2026-03-02" amount="0.10"/>
  <entry booked="2026-03-02T10:00:00+05:00" amount="1200.00"/>
</statement>
