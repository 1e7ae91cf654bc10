/** What is only to be seen on a drape: buttons, zips, thread and sharp creases. Nothing here moves the cloth. */
package org.toile.app.trim;
