/** The pages of the site as ee8751e built it. People hold links to them, so never remove one. */
export const RELEASED_PAGES = [
  "index",
  "CONTRIBUTING",
  ..."index bundlers command convert correctness engines eslint filters frameworks init language libraries limits next performance playground recipes setup testing transform types"
    .split(" ")
    .map((name) => `docs/${name}`),
];
