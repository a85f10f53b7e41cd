<tasks>
  <task done="false"/>
</tasks>
