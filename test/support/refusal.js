/** The error that `attempt` throws, as plain fields for `toMatchObject`. */
export function refusal(attempt) {
  try {
    attempt();
  } catch (error) {
    return { ...error, message: error.message };
  }
  throw new Error("nothing was refused");
}
