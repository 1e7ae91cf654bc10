/** Lays the tubes round the limbs, and lets the cloth between them relax. */
package org.toile.app.dress.puton;
