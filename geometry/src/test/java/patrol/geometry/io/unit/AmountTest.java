package patrol.geometry.io.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Durations in cells and headings. */
class AmountTest {
  private static double seconds(String text) {
    Amount amount = Amount.parse(text);
    return amount.isRate()
        ? amount.secondsInUnit() / amount.value()
        : amount.value() * amount.secondsInUnit();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "90;90",
        "1.5h;5400",
        "20 MINS;1200",
        "20 min.;1200",
        "20.min;1200",
        "1 week;604800",
        "250 ms;0.25",
        "1.2E-7 s;1.2e-7",
        "1h30min;5400",
        "1h30m;5400",
        "5m30s;330",
        "1h30;5400",
        "2min30;150",
        "1 hour and 30 minutes;5400",
        "1 hr, 30 min;5400",
        "1d 2h 3m 4s;93784",
        "0:20:00;1200",
        "36:00:00;129600",
        "0:00:01.5;1.5",
        "02:30.5;150.5",
        "1:30 h;5400",
        "1:30 min;90",
        "1 day, 2:03:04;93784",
        "0 days 00:20:00;1200",
        "1.02:03:04;93784",
        "1-02:03:04;93784",
        "PT20M;1200",
        "P1DT2H;93600",
        "P2W;1209600",
        "PT0,5H;1800",
        "P0Y0M0DT0H20M0S;1200",
        "every 20 min;1200",
        "every hour;3600",
        "daily;86400",
        "24/day;3600",
        "3 times an hour;1200",
        "2x per day;43200",
        "twice daily;43200",
        "2 Stunden;7200",
        "20\u00a0min;1200"
      })
  void aTimeIsReadAsItWasMeant(String text, double seconds) {
    assertThat(seconds(text)).isCloseTo(seconds, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "20m", "1:30", "1:75:00", "12:20:00 AM", "2026-01-02", "P1M", "P", "PT", "1 month",
            "3 parsecs", "-5min",
        "30min 1h", "1h 1h", "1 200", "1h5", "1 km 20 s", "20-30 min", "<20 min", "5 m/s", "High",
            "2/shift", "1,5h", "NaN"
      })
  void whatIsUnclearIsRefused(String text) {
    assertThatThrownBy(() -> seconds(text)).isInstanceOf(Amount.Unreadable.class);
  }

  @ParameterizedTest
  @CsvSource({
    "5,true",
    "20m,true",
    "1:30,true",
    "PT2M,true",
    "-1min,true",
    "stay,false",
    "2nd_stay,false",
    "daily,false",
    "P,false"
  })
  void anAmountIsToldFromAName(String text, boolean isAmount) {
    assertThat(Amount.looksLike(text)).isEqualTo(isAmount);
  }

  @ParameterizedTest
  @CsvSource({
    "stay (min),MINUTES,false,''",
    "stay [Hours],HOURS,false,''",
    "limit (in minutes),MINUTES,false,''",
    "patrol_frequency_minutes,MINUTES,false,''",
    "dwell_min,MINUTES,false,''",
    "maxWaitSec,SECONDS,false,''",
    "DWELLMINUTES,MINUTES,false,''",
    "limit_h,HOURS,false,''",
    "limit / min,MINUTES,false,''",
    "limit/h,HOURS,false,''",
    "hours between visits,HOURS,false,''",
    "min per visit,MINUTES,false,''",
    "min_dwell_s,SECONDS,false,''",
    "limit_milliseconds,MILLISECONDS,false,''",
    "limit (hh:mm),HOURS,false,''",
    "stay mm:ss,MINUTES,false,''",
    "days,DAYS,false,''",
    "limit (km),KILOMETRES,false,''",
    "visits per day,DAYS,true,''",
    "checks/hr,HOURS,true,''",
    "visitsPerWeek,WEEKS,true,''",
    "daily_visits,DAYS,true,''",
    "frequency (1/h),HOURS,true,''",
    "per_day,DAYS,true,''",
    "rate_hz,SECONDS,true,''",
    "rounds per shift,VARYING,true,''",
    "limit,NONE,false,''",
    "min_dwell,NONE,false,''",
    "rush hour limit,NONE,false,hour",
    "limit_std,NONE,false,std",
    "limit_ticks,NONE,false,ticks",
    "day limit,NONE,false,''",
    "limit (max),NONE,false,''",
    "limit_day,NONE,false,day",
    "limit (ticks),NONE,false,ticks",
    "limit in ticks,NONE,false,ticks",
    "limit (10 min),NONE,false,10 min",
    "minutes per day,NONE,false,per day",
    "visits,NONE,false,visits",
    "visits per 8 hours,NONE,false,8 hours",
    "hours (min),MINUTES,false,''"
  })
  void aHeadingGivesItsUnitOrADoubt(String text, Unit unit, boolean isRate, String doubt) {
    assertThat(Heading.of(text)).isEqualTo(new Heading(unit, isRate, doubt));
  }
}
