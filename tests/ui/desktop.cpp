#include "desktop.hpp"

#include <X11/Xlib.h>
#include <fmt/format.h>

#include <array>
#include <memory>
#include <stdexcept>

namespace convoy::test {
namespace {

class Connection {
public:
    [[nodiscard]] Display* get() const { return display_.get(); }
    [[nodiscard]] Atom atom(const char* name) const { return XInternAtom(get(), name, False); }

    void send(::Window window, const char* type, std::array<unsigned long, 5> data) const {
        XEvent event{};
        event.xclient.type = ClientMessage;
        event.xclient.window = window;
        event.xclient.message_type = atom(type);
        event.xclient.format = 32;
        for (std::size_t i = 0; i < data.size(); ++i)
            event.xclient.data.l[i] = static_cast<long>(data[i]);
        XSendEvent(get(), window, False, NoEventMask, &event);
        XSync(get(), False);
    }

private:
    std::unique_ptr<Display, int (*)(Display*)> display_{XOpenDisplay(nullptr), XCloseDisplay};
};

} // namespace

void drop_files(unsigned long window, const std::vector<std::string>& files,
                const std::function<void()>& pump) {
    std::string list;
    for (const std::string& file : files) {
        list += "file://";
        for (const char c : file)
            list += c == '/' ? "/" : fmt::format("%{:02X}", static_cast<unsigned char>(c));
        list += "\r\n";
    }
    const Connection x;
    const ::Window source = XCreateSimpleWindow(x.get(), DefaultRootWindow(x.get()), 0, 0, 1, 1, 0, 0, 0);
    XSetSelectionOwner(x.get(), x.atom("XdndSelection"), source, CurrentTime);
    x.send(window, "XdndEnter", {source, 5UL << 24U, x.atom("text/uri-list")});
    x.send(window, "XdndPosition", {source, 0, 300UL << 16U | 300U, CurrentTime, x.atom("XdndActionCopy")});
    x.send(window, "XdndDrop", {source});
    for (int tries = 0; tries < 1000; ++tries) {
        pump();
        while (XPending(x.get()) > 0) {
            XEvent event{};
            XNextEvent(x.get(), &event);
            if (event.type == ClientMessage && event.xclient.message_type == x.atom("XdndFinished"))
                return;
            if (event.type != SelectionRequest)
                continue;
            const XSelectionRequestEvent request = event.xselectionrequest;
            XChangeProperty(x.get(), request.requestor, request.property, request.target, 8, PropModeReplace,
                            reinterpret_cast<const unsigned char*>(list.data()),
                            static_cast<int>(list.size()));
            event.xselection = {SelectionNotify,
                                0,
                                True,
                                x.get(),
                                request.requestor,
                                request.selection,
                                request.target,
                                request.property,
                                request.time};
            XSendEvent(x.get(), request.requestor, False, NoEventMask, &event);
            XSync(x.get(), False);
        }
    }
    throw std::runtime_error("the window never took the drop");
}

void ask_to_close(unsigned long window) {
    const Connection x;
    x.send(window, "WM_PROTOCOLS", {x.atom("WM_DELETE_WINDOW")});
}

} // namespace convoy::test
