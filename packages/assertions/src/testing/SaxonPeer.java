import java.io.*;
import java.nio.charset.StandardCharsets;
import net.sf.saxon.s9api.*;

/** Reads an element and then one expression a line, and prints the outcome of each on that element. */
public class SaxonPeer {
  public static void main(String[] arguments) throws Exception {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    var processor = new Processor(false);
    processor.setConfigurationProperty("http://saxon.sf.net/feature/xsd-version", "1.1");
    // A constructed element has no parent, like the one that an assertion sees.
    var element = processor.newXQueryCompiler().compile(in.readLine()).load().evaluateSingle();
    var compiler = processor.newXPathCompiler();
    compiler.declareNamespace("p", "urn:p");
    for (String line; (line = in.readLine()) != null; ) {
      var shown = new java.util.StringJoiner("|");
      try {
        for (XdmItem item : compiler.evaluate(line, element)) shown.add(kindOf(item) + " " + item.getStringValue());
        out.println(shown.toString().replace("\n", "\\n"));
      } catch (SaxonApiException | net.sf.saxon.trans.UncheckedXPathException | SaxonApiUncheckedException error) {
        out.println("error");
      } catch (RuntimeException | OutOfMemoryError error) {
        out.println("crash");
      }
    }
    out.flush();
  }

  static String kindOf(XdmItem item) {
    if (item instanceof XdmAtomicValue) return ((XdmAtomicValue) item).getPrimitiveTypeName().getLocalName();
    var name = ((XdmNode) item).getNodeName();
    return name == null ? "text" : name.getLocalName();
  }
}
