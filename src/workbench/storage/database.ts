/** IndexedDB, since a few dozen pictures would fill localStorage. */
const DATABASE = "kvalitet";
const STORE = "workbench";
const KEY = "workbook";

export interface Database {
  read(): Promise<unknown>;
  /** Starts at once, so that it can be called as the page closes. A failure leaves the earlier text in place. */
  write(text: string): Promise<void>;
}

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The request failed"));
  });

export async function openDatabase(): Promise<Database> {
  const request = indexedDB.open(DATABASE, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await resultOf(request);
  return {
    read: () => resultOf<unknown>(database.transaction(STORE).objectStore(STORE).get(KEY)),
    write: (text) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(STORE, "readwrite");
        transaction.oncomplete = () => resolve();
        transaction.onabort = () => reject(transaction.error ?? new Error("The write was aborted"));
        transaction.objectStore(STORE).put(text, KEY);
        transaction.commit();
      }),
  };
}
