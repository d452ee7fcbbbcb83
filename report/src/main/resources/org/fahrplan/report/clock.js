// The building's clock. A position counts time units from the start; the browser's own zone plays no part.

const MINUTE = 60000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;

const clock = (() => {
  const {start, step, offsets} = report.clock;
  const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const weekdays = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
  const spacings = [
    ...[1, 5, 15, 30].map(n => n * MINUTE), ...[1, 2, 3, 6, 12].map(n => n * HOUR),
    ...[1, 2, 7, 14].map(n => n * DAY), ...[1, 2, 3, 6, 12, 60, 600].map(n => n * MONTH)];

  const instant = position => Math.round(start + position * step);
  const offset = time => (offsets.findLast(entry => entry.from <= time) ?? offsets[0]).offset;
  // A date whose UTC fields show the building's clock.
  const local = position => new Date(instant(position) + offset(instant(position)));
  const hhmm = date => date.toISOString().slice(11, date.getUTCSeconds() ? 19 : 16);
  const dayMonth = date => `${date.getUTCDate()} ${months[date.getUTCMonth()]}`;

  function day(position) {
    const date = local(position);
    return `${weekdays[date.getUTCDay()]} ${dayMonth(date)} ${date.getUTCFullYear()}`;
  }

  /** An hour that occurs twice gets its offset. */
  function time(position) {
    const now = instant(position);
    const own = offset(now);
    const twice = offsets.some(other => other.offset !== own && offset(now + own - other.offset) === other.offset);
    return hhmm(local(position)) + (twice ? ` (${own < 0 ? '−' : '+'}${hhmm(new Date(Math.abs(own)))})` : '');
  }

  const moment = position => `${day(position)}, ${time(position)}`;

  function span(from, to) {
    if (day(from) === day(to)) return `${moment(from)} – ${time(to)}`;
    const untilMidnight = time(to) === '00:00' && day(from) === day(to - 1 / step);
    return `${moment(from)} – ${untilMidnight ? '24:00' : moment(to)}`;
  }

  /** At most about so many positions at which the clock shows a round time, each with its label. */
  function ticks(from, to, most) {
    const spacing = spacings.find(length => (to - from) * step / length <= most) ?? spacings.at(-1);
    const stride = spacing >= MONTH ? DAY : spacing;
    const monday = spacing < MONTH && spacing >= 7 * DAY ? 4 * DAY : 0;
    const found = [];
    offsets.forEach((entry, i) => {
      const shift = entry.offset - monday;
      const last = Math.min(instant(to), (offsets[i + 1]?.from ?? Infinity) - 1);
      const first = Math.ceil((Math.max(instant(from), entry.from) + shift) / stride) * stride - shift;
      for (let now = first; now <= last; now += stride) {
        const date = new Date(now + entry.offset);
        const position = (now - start) / step;
        if (spacing < MONTH) {
          found.push({position, label: hhmm(date) === '00:00' ? dayMonth(date) : hhmm(date)});
        } else if (date.getUTCDate() === 1 && (date.getUTCFullYear() * 12 + date.getUTCMonth()) % (spacing / MONTH) === 0) {
          found.push({position, label: date.getUTCMonth() ? months[date.getUTCMonth()] : `${date.getUTCFullYear()}`});
        }
      }
    });
    return found;
  }

  function duration(units) {
    const length = units * step;
    const [size, name] = length >= 2 * DAY ? [DAY, 'days'] : length >= HOUR ? [HOUR, 'h'] : [MINUTE, 'min'];
    return `${+(length / size).toFixed(2)}\u00a0${name}`;
  }

  return {moment, span, ticks, duration, step};
})();
