const words = (text: string): string[] => text.trim().split(/\s+/);

/** The options of CodeSynthesis XSD 4.2 by command; those that take a value have a sample after `=`. */
export const xsdOptions = {
  both: words(`
    help version options-file=empty disable-warning=all show-sloc sloc-limit=9 proprietary-license
    custom-literals=x preserve-anonymous show-anonymous anonymous-regex=/a/b/ anonymous-regex-trace
    morph-anonymous location-map=a=b location-regex=/a/b/ location-regex-trace file-per-type
    type-file-regex=/a/b/ type-file-regex-trace schema-file-regex=/a/b/ schema-file-regex-trace
    fat-type-file file-list=x file-list-only file-list-prologue=x file-list-epilogue=x file-list-delim=x
    disable-multi-import disable-full-check build2-metadata=x std=x char-type=x char-encoding=x output-dir=x
    generate-inline generate-xml-schema extern-xml-schema=x namespace-map=a=b namespace-regex=/a/b/
    namespace-regex-trace reserved-name=x include-with-brackets include-prefix=x include-regex=/a/b/
    include-regex-trace guard-prefix=x hxx-suffix=.ts hxx-regex=/a/b/ cxx-suffix=x ixx-suffix=x fwd-suffix=x
    cxx-regex=/a/b/ ixx-regex=/a/b/ fwd-regex=/a/b/ prologue=x epilogue=x prologue-file=x epilogue-file=x
    hxx-prologue=x hxx-epilogue=x hxx-prologue-file=x hxx-epilogue-file=x cxx-prologue=x cxx-epilogue=x
    cxx-prologue-file=x cxx-epilogue-file=x ixx-prologue=x ixx-epilogue=x ixx-prologue-file=x
    ixx-epilogue-file=x fwd-prologue=x fwd-epilogue=x fwd-prologue-file=x fwd-epilogue-file=x
    export-symbol=x export-xml-schema export-maps import-maps generate-dep generate-dep-only dep-phony
    dep-target=x dep-suffix=x dep-regex=/a/b/ dep-file=x
  `),
  tree: words(`
    generate-polymorphic polymorphic-type=x polymorphic-type-all polymorphic-plate=x ordered-type=x
    ordered-type-derived ordered-type-mixed ordered-type-all order-container=x generate-serialization
    suppress-parsing generate-ostream generate-comparison generate-doxygen generate-default-ctor
    generate-from-base-ctor suppress-assignment generate-detach generate-wildcard generate-any-type
    generate-insertion=x generate-extraction=x generate-forward generate-element-type generate-element-map
    generate-intellisense omit-default-attributes type-naming=ucc function-naming=lcc type-regex=/a/b/
    element-type-regex=/a/b/ accessor-regex=/a/b/ one-accessor-regex=/a/b/ opt-accessor-regex=/a/b/
    seq-accessor-regex=/a/b/ modifier-regex=/a/b/ one-modifier-regex=/a/b/ opt-modifier-regex=/a/b/
    seq-modifier-regex=/a/b/ parser-regex=/a/b/ serializer-regex=/a/b/ enumerator-regex=/a/b/
    const-regex=/a/b/ name-regex-trace root-element-first root-element-last root-element-all
    root-element-none root-element=x custom-type=x custom-type-regex=/a/b/ parts=x parts-suffix=x
  `),
  parser: words(`
    type-map=x xml-parser=x generate-validation suppress-validation generate-polymorphic generate-noop-impl
    generate-print-impl generate-test-driver force-overwrite root-element-first root-element-last
    root-element=x skel-type-suffix=x impl-type-suffix=x skel-file-suffix=x impl-file-suffix=x
  `),
};
