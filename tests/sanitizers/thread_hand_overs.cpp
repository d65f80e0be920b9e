// ThreadSanitizer cannot see the locks within Debian's Qt and TBB, so it would take every hand-over between threads for
// a race. The linker sends those calls here instead. Each tells it the one order that the library promises, and no
// more.
#include <QObject>
#include <QThreadPool>
#include <atomic>
#include <future>

// Their header comes only with the sanitizer's runtime.
extern "C" void __tsan_acquire(void* token);
extern "C" void __tsan_release(void* token);

namespace {

using Task = std::function<void()>;
using Slot = QtPrivate::QSlotObjectBase;

/// A queued call that comes after all that its sender did before posting it.
class OrderedSlot final : public Slot {
public:
    explicit OrderedSlot(Slot* slot) : Slot(&dispatch), m_slot(slot) { __tsan_release(this); }

private:
    static void dispatch(int operation, Slot* base, QObject* receiver, void** arguments, bool* /*result*/) {
        auto* self = static_cast<OrderedSlot*>(base);
        __tsan_acquire(self);
        if (operation == Call) {
            self->m_slot->call(receiver, arguments);
            __tsan_release(self); // its sender may hold the last reference, and then destroys it after the call
        } else if (operation == Destroy) {
            self->m_slot->destroyIfLastRef();
            delete self;
        }
    }

    Slot* m_slot;
};

} // namespace

// clang-format off
#define PRUMO_START(which) __asm__(#which "_ZN11QThreadPool5startESt8functionIFvvEEi")
#define PRUMO_WAIT(which) __asm__(#which "_ZN11QThreadPool11waitForDoneEi")
#define PRUMO_INVOKE(which) __asm__(#which "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv")
// clang-format on

void realStart(QThreadPool* pool, Task task, int priority) PRUMO_START(__real_);
void orderedStart(QThreadPool* pool, Task task, int priority) PRUMO_START(__wrap_);
bool realWait(QThreadPool* pool, int milliseconds) PRUMO_WAIT(__real_);
bool orderedWait(QThreadPool* pool, int milliseconds) PRUMO_WAIT(__wrap_);
bool realInvoke(QObject* object, Slot* slot, Qt::ConnectionType type, void* result) PRUMO_INVOKE(__real_);
bool orderedInvoke(QObject* object, Slot* slot, Qt::ConnectionType type, void* result) PRUMO_INVOKE(__wrap_);
void onPlainThreads(std::size_t count, const std::function<void(std::size_t)>& work) __asm__(
    "__wrap__ZN5prumo17forEachInParallelEmRKSt8functionIFvmEE");

void orderedStart(QThreadPool* pool, Task task, int priority) {
    auto* held = new Task(std::move(task));
    __tsan_release(held);
    realStart(
        pool,
        [pool, held] {
            __tsan_acquire(held);
            if (pool->maxThreadCount() == 1) { // its tasks follow one another
                __tsan_acquire(pool);
            }
            (*held)();
            delete held;
            __tsan_release(pool);
        },
        priority);
}

bool orderedWait(QThreadPool* pool, int milliseconds) {
    const bool done = realWait(pool, milliseconds);
    __tsan_acquire(pool);
    return done;
}

bool orderedInvoke(QObject* object, Slot* slot, Qt::ConnectionType type, void* result) {
    return realInvoke(object, new OrderedSlot(slot), type, result);
}

/// In place of TBB: the same work, shared between this thread and another.
void onPlainThreads(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto share = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            work(index);
        }
    };
    std::future<void> other = std::async(count > 1 ? std::launch::async : std::launch::deferred, share);
    share();
    other.get();
}

/// The C library guards its time zone with a lock of its own, which the sanitizer cannot see either.
extern "C" const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so.6\ncalled_from_lib:libQt6Gui.so.6\ncalled_from_lib:libQt6Test.so.6\n"
           "called_from_lib:libglib-2.0.so.0\nrace:tzset_internal\n";
}

using ChildsWork = int (*)(void*);
int cloneOfLibc(ChildsWork work, void* stack, int flags, void* argument, int* handle) __asm__("__clone");
int unseenClone(ChildsWork work, void* stack, int flags, void* argument, int* handle) __asm__("clone");

/// QProcess starts a program from a child that shares this one's memory. The sanitizer would take that for a fork, and
/// from then on ignore every hand-over that the GUI thread makes.
int unseenClone(ChildsWork work, void* stack, int flags, void* argument, int* handle) {
    return cloneOfLibc(work, stack, flags, argument, handle);
}
