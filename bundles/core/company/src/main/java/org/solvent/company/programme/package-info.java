/** What a reinsurance programme does to claims and premiums, and the simpler questions to which a company reduces. */
@NullMarked
package org.solvent.company.programme;

import org.jspecify.annotations.NullMarked;
