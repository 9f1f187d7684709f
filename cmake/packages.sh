# How ./run installs what it needs. It asks by Debian's names, which Ubuntu shares.
# shellcheck disable=SC2154

# Each one's name elsewhere. A dash means that nothing more is needed there, and a question mark
# that it is not packaged.
package_names='
apt                 dnf                                       pacman                brew
gcc                 gcc                                       gcc                   -
libc6-dev           glibc-devel                               -                     -
cmake               cmake                                     cmake                 cmake
ninja-build         ninja-build                               ninja                 ninja
pkg-config          pkgconf-pkg-config                        pkgconf               pkgconf
python3-glad        -                                         -                     -
libgl-dev           libglvnd-devel                            libglvnd              -
libglfw3-dev        glfw-devel                                glfw                  glfw
libcglm-dev         cglm-devel                                cglm                  cglm
libegl-dev          mesa-libEGL-devel                         libglvnd              -
libegl-mesa0        mesa-libEGL                               mesa                  -
libglx-mesa0        mesa-libGL                                mesa                  -
libgl1-mesa-dri     mesa-dri-drivers                          mesa                  -
libpng-dev          libpng-devel                              libpng                libpng
libfreetype-dev     freetype-devel                            freetype2             freetype
fonts-dejavu-core   dejavu-sans-fonts,dejavu-sans-mono-fonts  ttf-dejavu            font-dejavu
libassimp-dev       assimp-devel                              assimp                assimp
libzip-dev          libzip-devel                              libzip                libzip
libexpat1-dev       expat-devel                               expat                 -
libtiff-dev         libtiff-devel                             libtiff               libtiff
libjpeg-dev         libjpeg-turbo-devel                       libjpeg-turbo         jpeg-turbo
glmark2-data        -                                         -                     -
python-matplotlib-data -                                      -                     -
libcmocka-dev       libcmocka-devel                           cmocka                cmocka
python3             python3                                   python                -
xvfb                xorg-x11-server-Xvfb                      xorg-server-xvfb      ?
xauth               xorg-x11-xauth                            xorg-xauth            ?
xdotool             xdotool                                   xdotool               ?
x11-apps            xwd                                       xorg-xwd              ?
x11-xserver-utils   xrdb                                      xorg-xrdb             ?
openbox             openbox                                   openbox               ?
weston              weston                                    weston                ?
mesa-vulkan-drivers mesa-vulkan-drivers                       vulkan-swrast         ?
glslang-tools       glslang                                   glslang               glslang
git                 git                                       git                   -
man-db              man-db                                    man-db                -
file                file                                      file                  -
dpkg-dev            -                                         -                     -
libembree-dev       embree-devel                              embree                embree
clang               clang                                     clang                 ?
libclang-rt-dev     compiler-rt                               compiler-rt           ?
clang-format        clang-tools-extra                         clang                 clang-format
clang-tidy          clang-tools-extra                         clang                 ?
shellcheck          ShellCheck                                shellcheck            shellcheck
flake8              python3-flake8                            python-flake8         flake8
mypy                python3-mypy                              mypy                  mypy
emscripten          ?                                         emscripten            emscripten
libstb-dev          stb-devel                                 ?                     ?
fonttools           fonttools                                 python-fonttools      fonttools
nodejs              nodejs                                    nodejs                node
npm                 npm                                       npm                   node
chromium            chromium                                  chromium              ?
'
# Some releases of Debian and Ubuntu lack these, and can do without them.
spare_packages=' glmark2-data python-matplotlib-data python3-glad libclang-rt-dev '

has() { command -v "$1" >/dev/null; }

if has dpkg-query && has apt-get; then
    manager=apt
elif has rpm && has dnf; then
    manager=dnf
elif has pacman && [ -z "${MSYSTEM-}" ]; then # MSYS2's packages have other names
    manager=pacman
else
    # A new Homebrew is not on PATH until its owner puts it there.
    has brew || [ ! -x "${HOMEBREW_PREFIX:-/opt/homebrew}/bin/brew" ] ||
        PATH=${HOMEBREW_PREFIX:-/opt/homebrew}/bin:$PATH
    if has brew; then manager=brew; else manager=none; fi
fi

# This system's names, one to a line. One that it lacks comes out as ?NAME.
translate() {
    echo "$package_names" | awk -v manager="$manager" -v wanted="$*" '
        $1 == "apt" { for (i = 1; i <= NF; i++) if ($i == manager) column = i }
        column { known[$1] = $column }
        END {
            count = split(wanted, names, " ")
            for (i = 1; i <= count; i++) {
                name = manager == "apt" ? names[i] : names[i] in known ? known[names[i]] : "?"
                gsub(",", "\n", name)
                if (name == "?") print "?" names[i]; else if (name != "-" && !seen[name]++) print name
            }
        }'
}

# Those of this system's packages that are not installed, on one line.
absent() {
    local present name found=
    case $manager in
    apt) present=$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "$@" | sed -n 's/^installed //p') ;;
    dnf) present=$(for name; do rpm -q --whatprovides "$name" >/dev/null && echo "$name"; done) ;;
    pacman) present=$(for name; do pacman -T "$name" >/dev/null && echo "$name"; done) ;;
    brew) present=$(brew list -1 --formula && brew list -1 --cask) ;;
    esac 2>/dev/null || true
    for name; do
        [[ $'\n'$present$'\n' != *$'\n'"$name"$'\n'* ]] || continue
        [[ $spare_packages != *" $name "* ]] || apt-cache show "$name" >/dev/null 2>&1 || continue
        found="$found $name"
    done
    echo "${found# }"
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# One unknown name would stop all the rest, and cglm has long been only in the AUR.
# shellcheck disable=SC2086 # no package's name has a space in it
install_with_pacman() {
    local name offered='' others=''
    for name; do
        if [ "$name" != cglm ] || pacman -Si "$name" >/dev/null 2>&1; then
            offered="$offered $name"
        else
            others=$name
        fi
    done
    [ -z "$offered" ] || as_root pacman -S --needed --noconfirm $offered ||
        refuse "that failed. As root, run: pacman -Syu --needed$offered"
    [ -z "$others" ] || refuse "$others comes from the AUR. Install it, as with: yay -S $others"
}

# shellcheck disable=SC2086
install_packages() {
    local missing
    missing=$(absent "$@")
    [ -n "$missing" ] || return 0
    if [ "$manager" = apt ]; then
        as_root apt-get update -qq >&2 || true # the lists may do as they are
        missing=$(absent "$@")
    fi
    say "installing $missing"
    case $manager in
    apt)
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            $missing || refuse "that failed. As root, run: apt-get install $missing"
        ;;
    dnf) as_root dnf install -y $missing || refuse "that failed. As root, run: dnf install $missing" ;;
    pacman) install_with_pacman $missing ;;
    brew) brew install $missing || refuse "that failed. Run: brew install $missing" ;;
    esac >&2
    rm -f "$root"/build/configured "$root"/build/*/configured # CMake has more to find now
}

# Homebrew has no glad, and macOS no Khronos header to make a loader from. So glad comes from pip.
find_glad() {
    local folder=$root/build/glad
    has_glad_2 || PATH=$folder/bin:$PATH
    if ! has_glad_2; then
        say "installing glad in $folder"
        quietly python3 -m venv --clear "$folder"
        quietly "$folder/bin/python" -m pip install glad2==2.0.8
        hash -r
    fi
}

has_glad_2() { [[ $(glad --help 2>&1) == *--merge* ]]; }

# Two at once take turns, since the second would find the system's own lock taken.
in_turn() {
    mkdir -p "$root/build"
    (
        if has flock; then flock 9; fi
        "$@" 9>&-
    ) 9>"$root/build/packages.lock" || exit
}

# install_missing PACKAGE...
# shellcheck disable=SC2046
install_missing() {
    local names unknown=$*
    if [ "$manager" != none ]; then
        names=$(translate "$@")
        unknown=$(echo "$names" | sed -n 's/^?//p' | xargs)
        in_turn install_packages $(echo "$names" | sed '/^?/d')
    fi
    [ "$manager" != brew ] || find_glad
    # Once hsr is built, its own packages are not worth a word.
    if [ -n "$unknown" ] && { [ ! -x "$root/build/bin/hsr" ] || [ "$*" != "${build_packages[*]}" ]; }; then
        say "install these yourself, if you have not. Debian calls them: $unknown"
    fi
}

# Before 3.4, GLFW for Wayland is a package that would displace the one for X11. So the tests get
# it unpacked, and not installed.
unpack_wayland_glfw() {
    local folder=$root/build/wayland-glfw
    [ "$manager" = apt ] && has dpkg-deb && [ ! -d "$folder/usr" ] || return 0
    ! pkg-config --atleast-version=3.4 glfw3 || return 0
    mkdir -p "$folder"
    (cd "$folder" && apt-get download libglfw3-wayland && dpkg-deb -x ./*.deb .) >/dev/null 2>&1 ||
        say "libglfw3-wayland could not be fetched, so the window's test on Wayland will be skipped"
}

# install_node_modules FOLDER: what its package-lock.json pins.
install_node_modules() {
    has node || install_missing nodejs # any Node.js will do
    has npm || install_missing npm
    if ! cmp -s "$1/package-lock.json" "$1/node_modules/installed.json"; then
        quietly npm ci --ignore-scripts --prefix "$1"
        cp "$1/package-lock.json" "$1/node_modules/installed.json"
    fi
}
