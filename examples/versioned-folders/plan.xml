<?xml version="1.0" encoding="UTF-8"?>
<plan xmlns="urn:example:drawing">
  <room label="Kitchen" width="3" height="4"/>
  <room label="Hall" width="2" height="7"/>
</plan>
