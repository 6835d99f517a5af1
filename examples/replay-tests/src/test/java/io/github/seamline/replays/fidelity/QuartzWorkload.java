package io.github.seamline.replays.fidelity;

import static io.github.seamline.replays.fidelity.Workload.refused;
import static org.quartz.impl.matchers.GroupMatcher.anyJobGroup;
import static org.quartz.impl.matchers.GroupMatcher.jobGroupEquals;
import static org.quartz.impl.matchers.GroupMatcher.triggerGroupEquals;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.quartz.CalendarIntervalScheduleBuilder;
import org.quartz.CronScheduleBuilder;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.JobPersistenceException;
import org.quartz.ObjectAlreadyExistsException;
import org.quartz.ScheduleBuilder;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.Trigger.CompletedExecutionInstruction;
import org.quartz.TriggerBuilder;
import org.quartz.impl.calendar.WeeklyCalendar;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.simpl.CascadingClassLoadHelper;
import org.quartz.spi.ClassLoadHelper;
import org.quartz.spi.JobStore;
import org.quartz.spi.OperableTrigger;
import org.quartz.spi.SchedulerSignaler;
import org.quartz.spi.TriggerFiredResult;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/** Stores, fires, pauses and removes jobs in Quartz's JDBC store, with the calls that its scheduler makes. */
final class QuartzWorkload implements Workload {
    private static final String GROUP = "reports";

    @Override
    public List<String> recorded() {
        return List.of("org.quartz.impl.jdbcjobstore.JobStoreSupport");
    }

    @Override
    public void run() throws Exception {
        JobStore store = newStore();
        JobDetail job = job("daily");
        OperableTrigger repeating = trigger("repeating", job, SimpleScheduleBuilder.repeatMinutelyForTotalCount(3));
        OperableTrigger cron = trigger("cron", job, CronScheduleBuilder.cronSchedule("0 0 6 1 1 ? 2099"));
        store.storeJobAndTrigger(job, repeating);
        store.storeTrigger(cron, false);
        store.storeJob(job, true);
        refused(ObjectAlreadyExistsException.class, () -> store.storeJob(job, false));
        store.storeCalendar("weekdays", new WeeklyCalendar(), false, true);

        read(store, job, repeating, cron);
        fire(store);
        pauseAndResume(store, job, cron);

        JobDetail other = job("monthly");
        OperableTrigger monthly = trigger(
                "monthly",
                other,
                CalendarIntervalScheduleBuilder.calendarIntervalSchedule().withIntervalInMonths(1));
        refused(JobPersistenceException.class, () -> store.storeTrigger(monthly, false));
        store.storeJobsAndTriggers(Map.of(other, Set.<Trigger>of(monthly)), true);
        store.retrieveTrigger(monthly.getKey());
        store.replaceTrigger(cron.getKey(), trigger("once", job, SimpleScheduleBuilder.simpleSchedule()));
        store.removeTrigger(repeating.getKey());
        store.removeTriggers(List.of(monthly.getKey(), cron.getKey()));
        store.removeCalendar("weekdays");
        store.removeJob(job.getKey());
        store.removeJobs(List.of(job.getKey(), other.getKey()));
        store.retrieveJob(job.getKey());
        store.clearAllSchedulingData();
    }

    private static void read(JobStore store, JobDetail job, Trigger repeating, Trigger cron) throws Exception {
        store.retrieveJob(job.getKey());
        store.retrieveTrigger(repeating.getKey());
        store.retrieveTrigger(cron.getKey());
        store.retrieveCalendar("weekdays");
        store.checkExists(job.getKey());
        store.checkExists(cron.getKey());
        store.getTriggerState(cron.getKey());
        store.getTriggersForJob(job.getKey());
        store.getJobKeys(anyJobGroup());
        store.getTriggerKeys(triggerGroupEquals(GROUP));
        store.getJobGroupNames();
        store.getTriggerGroupNames();
        store.getCalendarNames();
        store.getNumberOfJobs();
        store.getNumberOfTriggers();
        store.getNumberOfCalendars();
    }

    private static void fire(JobStore store) throws Exception {
        long soon = System.currentTimeMillis() + 30_000;
        store.acquireNextTriggers(soon, 1, 0).forEach(store::releaseAcquiredTrigger);
        for (TriggerFiredResult fired : store.triggersFired(store.acquireNextTriggers(soon, 5, 0))) {
            store.triggeredJobComplete(
                    fired.getTriggerFiredBundle().getTrigger(),
                    fired.getTriggerFiredBundle().getJobDetail(),
                    CompletedExecutionInstruction.NOOP);
        }
    }

    private static void pauseAndResume(JobStore store, JobDetail job, Trigger trigger) throws Exception {
        store.pauseTrigger(trigger.getKey());
        store.getTriggerState(trigger.getKey());
        store.resumeTrigger(trigger.getKey());
        store.pauseJob(job.getKey());
        store.resumeJob(job.getKey());
        store.pauseTriggers(triggerGroupEquals(GROUP));
        store.getPausedTriggerGroups();
        store.resumeTriggers(triggerGroupEquals(GROUP));
        store.pauseJobs(jobGroupEquals(GROUP));
        store.resumeJobs(jobGroupEquals(GROUP));
        store.pauseAll();
        store.resumeAll();
        store.resetTriggerFromErrorState(trigger.getKey());
    }

    private static JobDetail job(String name) {
        return JobBuilder.newJob(Report.class)
                .withIdentity(name, GROUP)
                .usingJobData("pages", 12)
                .storeDurably()
                .build();
    }

    private static OperableTrigger trigger(String name, JobDetail job, ScheduleBuilder<?> schedule) {
        OperableTrigger trigger = (OperableTrigger) TriggerBuilder.newTrigger()
                .withIdentity(name, GROUP)
                .forJob(job)
                .startAt(new Date())
                .withSchedule(schedule)
                .build();
        trigger.computeFirstFireTime(null);
        return trigger;
    }

    /** No scheduler is started: its threads would make each run record other passes. */
    private static JobStore newStore() throws Exception {
        DataSource dataSource = Database.create("quartz", "org/quartz/impl/jdbcjobstore/tables_h2.sql");
        DBConnectionManager.getInstance().addConnectionProvider("h2", new Connections(dataSource));
        ClassLoadHelper classes = new CascadingClassLoadHelper();
        classes.initialize();
        JobStoreTX store = new JobStoreTX();
        store.setDataSource("h2");
        store.setInstanceName("shop");
        store.setInstanceId("node-1");
        store.setMisfireThreshold(3_600_000);
        store.initialize(classes, new Signals());
        return store;
    }

    /** A job that is stored, and never runs. */
    public static final class Report implements Job {
        @Override
        public void execute(JobExecutionContext context) {}
    }

    private record Connections(DataSource dataSource) implements ConnectionProvider {
        @Override
        public Connection getConnection() throws SQLException {
            return dataSource.getConnection();
        }

        @Override
        public void shutdown() {}

        @Override
        public void initialize() {}
    }

    /** Stands for the scheduler, which the store tells of changes. */
    private static final class Signals implements SchedulerSignaler {
        @Override
        public void notifyTriggerListenersMisfired(Trigger trigger) {}

        @Override
        public void notifySchedulerListenersFinalized(Trigger trigger) {}

        @Override
        public void notifySchedulerListenersJobDeleted(JobKey job) {}

        @Override
        public void signalSchedulingChange(long nextFireTime) {}

        @Override
        public void notifySchedulerListenersError(String message, SchedulerException cause) {}
    }
}
