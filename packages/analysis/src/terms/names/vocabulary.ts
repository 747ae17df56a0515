const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** What stands before a surname in place of a given name. */
export const TITLES =
  wordSet(`mr mrs ms miss mx dr doctor prof professor sir dame madam rev reverend father fr
  rabbi pastor imam hon honorable judge justice magistrate senator sen rep representative congressman
  congresswoman governor gov mayor councilman councilwoman councilmember commissioner ambassador officer ofc
  agent sa detective det inspector investigator deputy sheriff trooper constable sergeant sgt corporal cpl
  lieutenant lt captain capt cpt colonel col pvt spc nurse coach attorney defendant plaintiff petitioner
  respondent witness inmate herr frau mme mlle monsieur madame senor senora sra srta`);

export const SUFFIXES = wordSet("jr sr ii iii iv esq phd md rn cpa dds");

/** What stands between a given name and the last word of a surname, often without a capital. */
export const PARTICLES = wordSet(
  "de del della di da dos das du la le los van von der den ter bin ibn al el st",
);

/** Words that show that a term is not a person's name, or that a surname before them names something else. */
export const NOT_A_PERSON = wordSet(`inc incorporated llc llp ltd limited plc gmbh corp corporation company co
  group holdings partners associates industries systems services solutions technologies bank trust fund
  foundation institute university college school academy elementary hospital clinic center centre church
  county city township state district department agency office bureau committee commission council association
  society project operation program act report building bridge river airport street avenue road boulevard
  highway parkway`);

/** Words that join a phrase and never a name. */
export const JOINING_WORDS = wordSet("the of and for to in on at by with from or vs is was not");
