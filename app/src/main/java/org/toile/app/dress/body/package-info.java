/** The wearer as bones, as dress forms and as an obstacle. */
package org.toile.app.dress.body;
