<garden xmlns="urn:example:garden">
  <plant height="180"><name>sunflower</name><sown>2024-04-20</sown></plant>
  <plant height="25"><name>thyme</name><sown>2023-03-11</sown></plant>
</garden>
