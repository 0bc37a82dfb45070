// Keeps a form until the server has answered it, since a phone may drop the tab from memory or its owner reload it.
// An answer lasts as long as its tab, or it could come back days later. Photos last until they are sent.
const outbox = (() => {
  const ANSWER = "asna-unsent";
  const PHOTOS = "photos";
  const unstored = new Set();

  const opened = new Promise((resolve, reject) => {
    const opening = indexedDB.open("asna-unsent");
    opening.onupgradeneeded = () => opening.result.createObjectStore(PHOTOS);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  }).catch(() => null);

  // Gives undefined where the browser has no storage, or no room.
  async function withPhotos(mode, act) {
    const transaction = (await opened)?.transaction(PHOTOS, mode);
    if (!transaction) return undefined;
    const request = act(transaction.objectStore(PHOTOS));
    return new Promise((resolve) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => resolve(undefined);
    });
  }

  function withAnswer(act) {
    try {
      return act(sessionStorage);
    } catch {
      return null; // With no storage, the form itself still holds the answer.
    }
  }

  return {
    async keep(key, path, fields) {
      if (fields.every(([, value]) => typeof value === "string")) {
        withAnswer((storage) => storage.setItem(ANSWER, JSON.stringify({ path, fields })));
        return;
      }
      unstored.add(key);
      if (await withPhotos("readwrite", (store) => store.put({ path, fields }, key))) unstored.delete(key);
    },

    forget(key) {
      unstored.delete(key);
      withAnswer((storage) => storage.removeItem(ANSWER));
      withPhotos("readwrite", (store) => store.delete(key));
    },

    async left() {
      const answer = withAnswer((storage) => JSON.parse(storage.getItem(ANSWER)));
      return answer ?? (await withPhotos("readonly", (store) => store.getAll(null, 1)))?.[0];
    },

    // Whether leaving the page now would lose photos.
    isBehind: () => unstored.size > 0,
  };
})();
