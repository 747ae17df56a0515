// The checks that are too slow for `npm test`. check.sh runs them.
export default {
  test: { include: ["scripts/install/*.check.js"], reporters: "verbose", hookTimeout: 180_000 },
};
