package org.cga.lang.ui.projects;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.cga.runtime.resource.DecodedText;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jface.text.IDocument;

/** Tells Eclipse the encoding of a rule file, so that it reads the text that the compiler reads. */
public final class RuleFileDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description == null) {
      return VALID;
    }
    DecodedText decoded = DecodedText.lossless(contents.readAllBytes());
    Charset charset = decoded.charset();
    if (decoded.hasByteOrderMark()) {
      description.setProperty(IContentDescription.BYTE_ORDER_MARK, markOf(charset));
    } else {
      // Any letter may be typed into a file that is plain ASCII so far.
      boolean plain = decoded.text().chars().noneMatch(DecodedText::dependsOnEncoding);
      description.setProperty(
          IContentDescription.CHARSET, (plain ? StandardCharsets.UTF_8 : charset).name());
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  /**
   * To be called before a file is saved. Eclipse would choose the encoding from the new characters,
   * which do not tell it; so any but UTF-8 is made a setting of the file.
   */
  public static void keepEncoding(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer != null && !StandardCharsets.UTF_8.name().equals(buffer.getEncoding())) {
      buffer.setEncoding(buffer.getEncoding());
    }
  }

  private static byte[] markOf(Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return IContentDescription.BOM_UTF_8;
    }
    return charset.equals(StandardCharsets.UTF_16LE)
        ? IContentDescription.BOM_UTF_16LE
        : IContentDescription.BOM_UTF_16BE;
  }
}
