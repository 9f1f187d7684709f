// The functions of browser.h. Emscripten links this into its own script, whose names it uses.
/* global mergeInto, LibraryManager, Module, GL, GLctx, UTF8ToString, stringToUTF8 */
/* global HEAP32, allocateUTF8 */

mergeInto(LibraryManager.library, {
  browser_use_context__deps: ["$GL"],
  browser_use_context: function () {
    const attributes = { majorVersion: 2, enableExtensionsByDefault: false };
    return !!Module["gl"] && GL.makeContextCurrent(GL.registerContext(Module["gl"], attributes));
  },
  browser_enable_extension: function (name) {
    return !!GLctx.getExtension(UTF8ToString(name));
  },
  browser_clip_control: function (origin, depth) {
    GLctx.getExtension("EXT_clip_control").clipControlEXT(origin, depth);
  },
  browser_polygon_mode: function (faces, mode) {
    GLctx.getExtension("WEBGL_polygon_mode").polygonModeWEBGL(faces, mode);
  },
  browser_get_string: function (name, text, size) {
    let said = GLctx.getParameter(name);
    const more = /^WebKit/.test(said) && GLctx.getExtension("WEBGL_debug_renderer_info");
    if (more && name === GLctx.VENDOR) said = GLctx.getParameter(more.UNMASKED_VENDOR_WEBGL);
    if (more && name === GLctx.RENDERER) said = GLctx.getParameter(more.UNMASKED_RENDERER_WEBGL);
    stringToUTF8(String(said), text, size);
  },
  browser_canvas_has_depth: function () {
    const bits = [GLctx.DEPTH_BITS, GLctx.STENCIL_BITS].map((name) => GLctx.getParameter(name));
    return bits[0] === 24 && bits[1] === 8;
  },
  browser_resize_canvas: function (width, height) {
    if (GLctx.canvas.width !== width) GLctx.canvas.width = width;
    if (GLctx.canvas.height !== height) GLctx.canvas.height = height;
  },
  browser_report_progress: function (fraction) {
    Module["onProgress"](fraction);
  },
  browser_run_tool: function (list, folder, printed) {
    const words = [];
    for (let at = list >> 2; HEAP32[at]; at++) words.push(UTF8ToString(HEAP32[at]));
    const result = Module["runTool"](words, UTF8ToString(folder));
    const text = allocateUTF8(result["printed"]);
    HEAP32[printed >> 2] = text;
    return result["code"];
  },
  browser_run_lab: function (folder, code) {
    const result = Module["runLab"](UTF8ToString(folder));
    HEAP32[code >> 2] = result;
    return result !== null;
  },
});
