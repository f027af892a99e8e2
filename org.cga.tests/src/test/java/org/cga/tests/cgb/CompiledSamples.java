package org.cga.tests.cgb;

import java.util.Map;

/** Compiled rules in the manner of compilers that our writer does not follow. */
public final class CompiledSamples {
  private static final String OBJECT = "java/lang/Object";
  private static final String SHAPE = "iconst_3 _$createShape(Ljava/lang/Object;II)V";

  private CompiledSamples() {}

  /**
   * Three classes of 2.x. The main file {@code a} imports {@code wing} with twice its own height of
   * 4, and replaces that file's {@code Top}, which would print "own".
   */
  public static Map<String, byte[]> withSiblings() {
    Assembled main =
        new Assembled("a", OBJECT)
            .method(
                "<init>($)V",
                """
                aload=0 aload=1 putfield=_$importPrefix
                aload=0 new=a$wing dup aload=0 aload=1 'wing.' _$add($$)$
                invokespecial=a$wing.<init>(La;$)V putfield=wing return""")
            .method("_$init()V", "return")
            .method("Default$height()D", attribute("height", "4.0"), "_$ATTR")
            .method(
                "Default$Begin()V",
                "aload=0 getfield=wing &a$wing.Default$Mass()V " + SHAPE + " return",
                "@StartRule");
    Assembled file =
        new Assembled("a$part", OBJECT)
            .method("Default$height()D", attribute("height", "1.0"), "_$ATTR")
            .method(
                "Default$Mass()V",
                key("height")
                    + " _$getHandle($)D _$peekFloat(D)D extrude(D)V aload=0 &Default$Top()V "
                    + SHAPE
                    + " return")
            .method("Default$Top()V", "'own' print($)$ pop return");
    String importers = "aload=0 getfield=this$0 invokevirtual=a.Default$height()D";
    Assembled statement =
        new Assembled("a$wing", "a$part")
            .method("Default$height()D", attribute("height", importers + " 2.0 dmul"), "_$ATTR")
            .method("Default$Top()V", importers + " print(D)D pop2 return");
    return Map.of(
        "a.cgb", main.bytes(), "a$part.cgb", file.bytes(), "a$wing.cgb", statement.bytes());
  }

  private static String key(String name) {
    return "'Default$' aload=0 getfield=_$importPrefix _$add($$)$ '%s' _$add($$)$".formatted(name);
  }

  private static String attribute(String name, String value) {
    return """
        %1$s _$getHandle($)D dup2 d2i ifeq=none _$peekFloat(D)D dreturn
        none: pop2 %2$s dup2 %1$s dup_x2 pop set($D)V dreturn"""
        .formatted(key(name), value);
  }

  /** The code of an attribute of 1.x. */
  static String stored(String key, String value) {
    return """
        '%1$s' _$getHandle($)D dup2 d2i ifeq=none _$peekFloat(D)D dreturn
        none: pop2 %2$s dstore=0 '%1$s' dload=0 set($D)V dload=0 dreturn"""
        .formatted(key, value);
  }

  /** The code of {@code split(x) { ~4 : BODY }*}. */
  static String repeatedSplit(String body) {
    return """
        getstatic=SplitAxis.x getstatic=_$splitNode$0 dup ifnonnull=built pop
        getstatic=Scale.RATIO dconst_1 iconst_1 iconst_1 _$createSplitNode(<Scale>DZI)<SplitNode>
        dup getstatic=Scale.FLT 4.0 iconst_0 iconst_0 _$createSplitNode(<Scale>DZI)<SplitNode>
        dup &%s _$addOpSeq(<SplitNode>I)V _$addSplitNode(<SplitNode><SplitNode>)V
        dup putstatic=_$splitNode$0 built: split(<SplitAxis><SplitNode>)V"""
        .formatted(body);
  }

  /**
   * A class of 1.x that extrudes by {@code height}, which is 3, and 9 in the style {@code Tall},
   * and splits into bays of about 4, of which the first is {@code End} and the others {@code Bay}.
   */
  public static byte[] withStyles() {
    return Assembled.flat()
        .staticMethod("Default$height()D", stored("Default$height", "#2 3.0"), "_$ATTR", "@Hidden")
        .staticMethod("Tall$height()D", stored("Tall$height", "#9 9.0"), "_$ATTR")
        .staticMethod(
            "Default$Lot()V",
            """
            #4 iconst_0 _$getStyleSelector(I)I tableswitch=plain,tall
            plain: 'Default$height' _$getHandle($)D _$peekFloat(D)D goto=end
            tall: 'Tall$height' _$getHandle($)D _$peekFloat(D)D end: extrude(D)V #5
            """
                + repeatedSplit("Default$_$r_Lot$0()V")
                + " return")
        .staticMethod(
            "Default$_$r_Lot$0()V",
            """
            #6 split$index()D dconst_1 dcmpl ifge=no iconst_1 goto=known no: iconst_0 known:
            ifeq=other &Default$End$()V iconst_2 _$createShape(II)V goto=end
            other: #7 &Default$Bay()V iconst_2 _$createShape(II)V end: return""")
        .bytes();
  }
}
