// This subject's part of the module's exports.
