/** The programs of docs/api.md. Start with {@link example.Deadlocks}. */
package example;
