/** How dates or times are written. */
export interface DateNotation {
  /**
   * One strptime pattern or several, of `%Y %y %m %d %e %j %b %B %a %A %H %I %p %M %S %f %z %%`. They replace the
   * default, ISO 8601.
   */
  formats?: string | readonly string[] | undefined;
}

/** How datetimes are written, and where their clocks are. */
export interface DatetimeNotation extends DateNotation {
  /** The zone of text that has no offset: a name such as `"Europe/Paris"`, or an offset such as `"+05:30"`. */
  timeZone?: string | undefined;
}
