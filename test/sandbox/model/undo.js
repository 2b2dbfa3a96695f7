const [METHOD, SET_PROPERTY] = [3, 4];

const writes = ({ Actions, ObjectPaths }) =>
  Actions.some(({ ActionType, Name }) => ActionType === SET_PROPERTY || (ActionType === METHOD && Name === "Merge")) ||
  Object.values(ObjectPaths).some(({ Name }) => Name === "Add" || Name === "AddImage");

/** Counts the steps that the add-in would add to Undo from ExcelApi 1.20 on: one for each batch or group that writes. */
export class UndoCount {
  steps = 0;
  #stepsBeforeGroup;

  get isInGroup() {
    return this.#stepsBeforeGroup !== undefined;
  }

  note(batch) {
    if (writes(batch)) this.steps = (this.#stepsBeforeGroup ?? this.steps) + 1;
  }

  async group(run) {
    this.#stepsBeforeGroup = this.steps;
    try {
      return await run();
    } finally {
      this.#stepsBeforeGroup = undefined;
    }
  }
}
