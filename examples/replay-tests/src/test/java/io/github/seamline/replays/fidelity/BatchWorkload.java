package io.github.seamline.replays.fidelity;

import static io.github.seamline.replays.fidelity.Workload.refused;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.springframework.batch.core.Job;
import org.springframework.batch.core.JobExecution;
import org.springframework.batch.core.JobParameters;
import org.springframework.batch.core.JobParametersBuilder;
import org.springframework.batch.core.Step;
import org.springframework.batch.core.StepExecution;
import org.springframework.batch.core.configuration.annotation.JobBuilderFactory;
import org.springframework.batch.core.configuration.annotation.StepBuilderFactory;
import org.springframework.batch.core.explore.JobExplorer;
import org.springframework.batch.core.explore.support.JobExplorerFactoryBean;
import org.springframework.batch.core.launch.support.SimpleJobLauncher;
import org.springframework.batch.core.repository.JobExecutionAlreadyRunningException;
import org.springframework.batch.core.repository.JobInstanceAlreadyCompleteException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JobRepositoryFactoryBean;
import org.springframework.batch.item.support.ListItemReader;
import org.springframework.batch.repeat.RepeatStatus;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/** Runs a Spring Batch job that fails and is restarted, and then browses the job repository. */
final class BatchWorkload implements Workload {
    private static final String JOB = "import";

    @Override
    public List<String> recorded() {
        String repository = "org.springframework.batch.core.repository.";
        return List.of(
                repository + "support.SimpleJobRepository",
                repository + "dao.JdbcJobInstanceDao",
                repository + "dao.JdbcJobExecutionDao",
                repository + "dao.JdbcStepExecutionDao",
                repository + "dao.JdbcExecutionContextDao");
    }

    @Override
    public void run() throws Exception {
        DataSource dataSource = Database.create("batch", "org/springframework/batch/core/schema-h2.sql");
        PlatformTransactionManager transactions = new DataSourceTransactionManager(dataSource);
        JobRepositoryFactoryBean repositories = new JobRepositoryFactoryBean();
        repositories.setDataSource(dataSource);
        repositories.setTransactionManager(transactions);
        repositories.afterPropertiesSet();
        JobExplorerFactoryBean explorers = new JobExplorerFactoryBean();
        explorers.setDataSource(dataSource);
        explorers.afterPropertiesSet();

        JobRepository repository = repositories.getObject();
        launch(repository, job(repository, transactions));
        useDirectly(repository);
        browse(explorers.getObject());
    }

    private static Job job(JobRepository repository, PlatformTransactionManager transactions) {
        StepBuilderFactory steps = new StepBuilderFactory(repository, transactions);
        Step read = steps.get("read")
                .<String, String>chunk(2)
                .reader(new ListItemReader<>(List.of("a", "b", "c")))
                .writer(new ArrayList<String>()::addAll)
                .build();
        AtomicBoolean firstTry = new AtomicBoolean(true);
        Step publish = steps.get("publish")
                .tasklet((contribution, chunk) -> {
                    contribution.getStepExecution().getExecutionContext().putLong("offset", 3);
                    if (firstTry.getAndSet(false)) {
                        throw new IllegalStateException("The first try fails on purpose");
                    }
                    return RepeatStatus.FINISHED;
                })
                .build();
        return new JobBuilderFactory(repository)
                .get(JOB)
                .start(read)
                .next(publish)
                .build();
    }

    private static void launch(JobRepository repository, Job job) throws Exception {
        SimpleJobLauncher launcher = new SimpleJobLauncher();
        launcher.setJobRepository(repository);
        launcher.afterPropertiesSet();
        JobParameters parameters = new JobParametersBuilder()
                .addString("file", "orders.csv")
                .addLong("run", 7L)
                .addDate("day", new Date(1_700_000_000_000L))
                .addDouble("rate", 0.19, false)
                .toJobParameters();
        launcher.run(job, parameters);
        launcher.run(job, parameters);
        refused(JobInstanceAlreadyCompleteException.class, () -> launcher.run(job, parameters));
    }

    private static void useDirectly(JobRepository repository) throws Exception {
        JobParameters none = new JobParameters();
        repository.isJobInstanceExists(JOB, none);
        JobExecution execution = repository.createJobExecution(JOB, none);
        execution.setStartTime(new Date());
        repository.update(execution);
        repository.isJobInstanceExists(JOB, none);
        refused(JobExecutionAlreadyRunningException.class, () -> repository.createJobExecution(JOB, none));

        StepExecution partition = execution.createStepExecution("partition-1");
        repository.addAll(List.of(partition, execution.createStepExecution("partition-2")));
        partition.setVersion(99);
        refused(OptimisticLockingFailureException.class, () -> repository.update(partition));
        repository.createJobExecution(repository.createJobInstance("export", none), none, "export.xml");
    }

    private static void browse(JobExplorer explorer) throws Exception {
        explorer.getJobNames();
        explorer.getJobInstanceCount(JOB);
        explorer.findJobInstancesByJobName("imp*", 0, 10);
        explorer.findRunningJobExecutions(JOB);
        explorer.getLastJobExecution(explorer.getLastJobInstance(JOB));
        explorer.getJobInstances(JOB, 0, 10).forEach(explorer::getJobExecutions);
        explorer.getStepExecution(1L, 1L);
        explorer.getJobExecution(99L);
        explorer.getJobInstance(99L);
    }
}
