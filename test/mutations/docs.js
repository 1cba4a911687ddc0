export default [
  {
    rule: "the page of limits has a wrong figure",
    file: "docs/LIMITS.md",
    from: "4,100,000",
    to: "4,200,000",
    test: "test/base/limits.test.js",
  },
];
