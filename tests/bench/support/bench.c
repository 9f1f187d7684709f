#include "bench.h"

#include "base/json.h"
#include "base/samples.h"
#include "platform/clock.h"

#include <math.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    double milliseconds, bytes;
} Turn;

typedef struct {
    const char *name;
    pid_t process;
    int orders, answers;
    Samples milliseconds;
    double bytes;
} Worker;

static Turn noted = {NAN, NAN};

void bench_note_milliseconds(double milliseconds) {
    noted.milliseconds = milliseconds;
}

void bench_note_bytes(double bytes) {
    noted.bytes = bytes;
}

_Noreturn static void serve(Side side, int orders, int answers) {
    memory_keep_large_blocks(); // as the lessons do, and it speeds llvmpipe up as well
    void *state = side.set_up ? side.set_up(side.argument) : NULL;
    for (char goes_on; read(orders, &goes_on, 1) == 1 && goes_on;) {
        noted.milliseconds = NAN;
        double start = clock_seconds();
        side.run(state);
        noted.milliseconds =
            isnan(noted.milliseconds) ? 1000 * (clock_seconds() - start) : noted.milliseconds;
        if (write(answers, &noted, sizeof noted) != sizeof noted) {
            break;
        }
    }
    _exit(0);
}

static Worker start(Side side) {
    int orders[2], answers[2];
    fflush(NULL);
    pid_t process = pipe(orders) == 0 && pipe(answers) == 0 ? fork() : -1;
    if (process < 0) {
        error_exit(STATUS_FAILED, "cannot start a process for %s", side.name);
    }
    close(process == 0 ? orders[1] : orders[0]);
    close(process == 0 ? answers[0] : answers[1]);
    if (process == 0) {
        serve(side, orders[0], answers[1]);
    }
    return (Worker){side.name, process, orders[1], answers[0]};
}

static void take_turn(Worker *worker, bool counts) {
    Turn turn;
    if (write(worker->orders, "\1", 1) != 1 ||
        read(worker->answers, &turn, sizeof turn) != sizeof turn) {
        error_exit(STATUS_FAILED, "%s did not finish", worker->name);
    }
    worker->bytes = turn.bytes;
    if (counts) {
        array_push(&worker->milliseconds, turn.milliseconds);
    }
}

static void finish(Worker *worker, Json *json, const char *key) {
    struct rusage usage = {0};
    if (write(worker->orders, "", 1) == 1) {
        wait4(worker->process, NULL, 0, &usage);
    }
    close(worker->orders);
    close(worker->answers);
    json_begin_object(json, key);
    json_string(json, "name", worker->name);
    json_number(json, "median_ms", samples_summarise(&worker->milliseconds).median);
    json_number(json, "peak_bytes", 1024.0 * (double)usage.ru_maxrss);
    json_number(json, "working_bytes", worker->bytes);
    json_end_object(json);
    array_free(&worker->milliseconds);
}

static void print_line(Json *json) {
    json_end_object(json);
    for (const char *c = json->text.bytes; *c; c++) {
        putchar(*c == '\n' && c[1] ? ' ' : *c);
    }
    fflush(stdout);
    text_free(&json->text);
}

void bench_pair(Pair pair) {
    Worker workers[] = {start(pair.own), start(pair.peer)};
    for (int round = 0; round <= pair.rounds; round++) {
        take_turn(&workers[round % 2], round > 0); // each goes first as often as the other
        take_turn(&workers[1 - round % 2], round > 0);
    }
    Json json = {0};
    json_begin_object(&json, NULL);
    json_string(&json, "work", pair.work);
    finish(&workers[0], &json, "own");
    finish(&workers[1], &json, "peer");
    json_number(&json, "must", pair.must > 0 ? pair.must : NAN);
    json_number(&json, "aim", pair.aim > 0 ? pair.aim : NAN);
    json_bool(&json, "compares_memory", pair.compares_memory);
    print_line(&json);
}

void bench_figure(const char *work, double value, const char *unit, double must, bool at_least) {
    Json json = {0};
    json_begin_object(&json, NULL);
    json_string(&json, "work", work);
    json_number(&json, "value", value);
    json_string(&json, "unit", unit);
    json_number(&json, "must", must > 0 ? must : NAN);
    json_bool(&json, "at_least", at_least);
    print_line(&json);
}

void bench_check_agreement(const char *work, double (*share)(const void *argument),
                           const void *argument, double least) {
    fflush(NULL);
    pid_t process = fork();
    if (process == 0) {
        double agreed = share(argument);
        bench_figure(work, agreed, "%", least, true);
        _exit(agreed >= least ? STATUS_OK : STATUS_FAILED);
    }
    int status = 0;
    if (process < 0 || waitpid(process, &status, 0) < 0 || status != 0) {
        error_exit(STATUS_FAILED, "%s: the two sides did not make the same picture", work);
    }
}
