<settings>
  <!-- live -->
  <server host="a.example" port="80"/>
  <!-- spare -->
  <server host="b.example" port="80"/>
</settings>
