<project>
    <!-- Keep these in step. -->
    <dependency optional = '1'><name>logger</name><version>2.0</version></dependency>

    <dependency>
        <version>1.4</version> <!-- 2.x drops the old driver -->
        <name>database</name>
    </dependency>
</project>
