/** What the pages of a PDF show, as lines and text in metres. Only this package knows PDFBox. */
package org.toile.patterns.pdf.content;
