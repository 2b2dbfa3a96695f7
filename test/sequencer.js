const { default: Sequencer } = require("@jest/test-sequencer");

const isInBrowser = ({ context }) => context.config.displayName.name === "e2e";

/** The long browser tests go first, so that short unit tests keep both workers busy to the end. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isInBrowser(b) - isInBrowser(a));
  }
};
