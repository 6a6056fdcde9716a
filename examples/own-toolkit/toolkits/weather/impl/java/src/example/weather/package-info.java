/** Functions and operators of the SPL namespace {@code weather}. */
package example.weather;
