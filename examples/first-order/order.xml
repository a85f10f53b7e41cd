<order placed="2026-03-02">
  <line item="Pencil" quantity="3" unit-price="0.10"/>
</order>
