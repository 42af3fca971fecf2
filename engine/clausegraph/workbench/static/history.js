// Undo and redo, as whole snapshots. Typing in one field, unbroken, is one edit.

const MOST_EDITS = 500;

export class History {
  constructor(snapshot) {
    Object.assign(this, { present: snapshot, past: [], future: [], typingIn: null });
  }

  // Whether the snapshot is a change.
  record(snapshot, typingIn = null) {
    if (snapshot === this.present) return false;
    if (typingIn === null || typingIn !== this.typingIn) this.past = [...this.past.slice(1 - MOST_EDITS), this.present];
    Object.assign(this, { present: snapshot, future: [], typingIn });
    return true;
  }

  move(from, to) {
    if (!from.length) return false;
    to.push(this.present);
    Object.assign(this, { present: from.pop(), typingIn: null });
    return true;
  }

  undo() {
    return this.move(this.past, this.future);
  }

  redo() {
    return this.move(this.future, this.past);
  }
}
