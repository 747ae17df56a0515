/** Given names that a dictionary also has as words. */
export const GIVEN_NAMES = new Set(
  `alan amber anna april art august autumn barb barry basil bill billy bob bobby brad brook bud buck carol
  carter chad chance charity cherry chester chip christian chuck clay cliff cole crystal daisy dale dawn dean
  destiny dick dolly don drew duke earl eve faith fern frank gay gene ginger glen grace graham grant guy hale
  hank harmony harry hazel heath heather henry herb holly homer honey hope hunter iris ivy jack jade jasmine
  jay jean jenny jerry jimmy joe john johnny josh joy june ken kit lance laura laurel lee lily maria marina mark
  marshall martin mason mat matt max may melody mike miles misty molly nick norm olive opal pat patty pearl
  peg penny peter pierce polly ray reed rex rich rick rob robin rod roger rose rosemary ruby rusty sage sally
  sandy scarlet sherry sky sue summer tab terry tim tom tony troy van victor viola violet wade ward warren
  will woody`.split(/\s+/),
);

/** Surnames that a dictionary also has as words, less those that end the names of places and offices. */
export const SURNAMES = new Set(
  `archer baker barber bell berry bishop black brewer brooks brown burns bush butler carpenter carter chambers
  cook cooper fisher fowler fox gray green griffin hart hunt hunter king knight lamb lee long marsh mason may
  miller moss porter potter reed rose shepherd singer smith snow stone swift tucker turner wade walker ward weaver
  wells west white wolf wood woods young`.split(/\s+/),
);

/** The last word of a job title, or of the name of an office. None is a usual surname. */
export const ROLE =
  /^(?:accountant|adjudicator|administrator|advis[eo]r|agent|analyst|assistant|associate|attorney|auditor|chair|chief|clerk|commissioner|consultant|coordinator|counsel|director|engineer|examiner|executive|general|inspector|instructor|investigator|liaison|manager|nurse|officer|paralegal|physician|president|professor|representative|scientist|secretary|specialist|superintendent|supervisor|teacher|technician|\w+ologist|branch|bureau|department|directorate|division|office|section|unit)$/;

const STREET_TYPES = `Street St Avenue Ave Road Rd Boulevard Blvd Lane Ln Drive Dr Court Ct Place Pl Way Row Terrace
  Circle Parkway Highway Trail Square Close Crescent`;
export const STREET_TYPE = `(?:${`${STREET_TYPES} ${STREET_TYPES.toUpperCase()}`.replace(/\s+/g, "|")})`;

export const TITLE =
  /^(?:mrs?|ms|miss|mx|dr|prof|rev|judge|officer|agent|detective|deputy|sergeant|sgt|lieutenant|lt|captain|capt)\.? /i;

export const MONTH = String.raw`(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?`;
