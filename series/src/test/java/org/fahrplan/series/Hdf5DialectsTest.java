package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.testtools.Hdf5Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The conventions of netCDF, MATLAB and pandas, and HDF5's filters. */
class Hdf5DialectsTest {
    @TempDir
    Path folder;

    private void write(String script) throws Exception {
        Hdf5Tools.h5py(folder, """
                f = h5py.File('a.h5', 'w')
                def put(name, data, type, **attributes):
                    f.create_dataset(name, data=np.array(data, type)).attrs.update(attributes)
                """ + script + "f.close()");
    }

    private SeriesSpec at(String path) {
        return SeriesSpec.in(folder, "a.h5", path);
    }

    @Test
    void unpacksAndFindsWhatIsMissing() throws Exception {
        write("""
                put('packed', [2, 4, -99], '>i2', scale_factor=[0.5], add_offset=np.float32(0.1), _FillValue=[-99])
                put('missing', [1, 2, -999.9], 'f4', missing_value=-999.9)
                put('default', [1, 2, 9.969209968386869e36], 'f8')
                put('range', [1, 2, 7], 'i4', valid_range=[0, 5])
                f.create_dataset('own', (3,), 'i4', fillvalue=-1)[:2] = [1, 2]
                f.create_dataset('zero', data=[0, 1], fillvalue=0)
                put('unsigned', [-56], 'i1', _Unsigned=np.bytes_('true'))
                put('flags', [True, False], '?')
                put('degrees', [3], 'f8', units=np.bytes_('°C'.encode()))
                """);
        assertThat(at("packed").values(2)).containsExactly(1.1, 2.1);
        for (String path : List.of("packed", "missing", "default", "range", "own")) {
            assertThat(at(path).values(2)).hasSize(2);
            at(path).isRefused(3, path + " in a.h5", "00:30");
        }
        assertThat(at("zero").values(2)).containsExactly(0, 1);
        assertThat(at("unsigned").values(1)).containsExactly(200);
        assertThat(at("flags").values(2)).containsExactly(1, 0);
        assertThat(at("degrees")
                        .with(e -> e.quantity = Quantity.TEMPERATURE)
                        .read(1)
                        .warnings())
                .isEmpty();
    }

    @Test
    void checksumsAreCheckedAndRemoved() throws Exception {
        write("""
                for t in ['u1', 'i2', 'f4', 'f8']:
                    for c in [None, 'gzip', 'lzf']:
                        f.create_dataset(f'{t}{c}', data=np.array([1, 2, 3], t), shuffle=True, fletcher32=True, compression=c)
                bad = f.create_dataset('bad', data=[1., 2, 3], fletcher32=True)
                bad.id.write_direct_chunk((0,), b'1' + bad.id.read_direct_chunk((0,))[1][1:])
                """);
        for (String type : List.of("u1", "i2", "f4", "f8")) {
            for (String packing : List.of("None", "gzip", "lzf")) {
                assertThat(at(type + packing).values(3)).as(type + packing).containsExactly(1, 2, 3);
            }
        }
        at("bad").isRefused(3, "damaged", "checksum");
    }

    @Test
    void namesWhatItCannotRead() throws Exception {
        write("""
                f.create_dataset('scaled', data=[1, 2, 3], scaleoffset=0)
                put('complex', [1], 'c16')
                put('char', [72, 105], 'u2', MATLAB_class=np.bytes_('char'))
                put('object', [1, 2], 'u4', MATLAB_class=np.bytes_('datetime'))
                put('empty', [0, 0], 'u8', MATLAB_class=np.bytes_('double'), MATLAB_empty=1)
                layout = h5py.VirtualLayout((3,), 'i8')
                layout[:] = h5py.VirtualSource(f['scaled'])
                f.create_group('g').create_virtual_dataset('v', layout)
                """);
        at("scaled").isRefused(1, "scale-offset");
        at("complex").isRefused(1, "compound records (r, i)");
        at("char").isRefused(1, "holds text");
        at("object").isRefused(1, "MATLAB datetime");
        at("empty").isRefused(1, "empty MATLAB array");
        at("g/v").isRefused(1, "virtual data set");
        at("absent").isRefused(1, "no data set", "/char");
    }

    @Test
    void readsPandasFixedFormat() throws Exception {
        write("""
                put('s/values', [1, 2], 'f8')
                put('s/index', [1, 2], 'i8', kind=np.bytes_('datetime64[ns]'))
                put('d/block0_items', [b'load', 'Wärme'.encode()], 'S6')
                put('d/block0_values', [[1, 3], [2, 4]], 'f8')
                put('t/table', [(1, 2)], 'i8,f8')
                for key, type in dict(s='series', d='frame', t='frame_table').items():
                    f[key].attrs['pandas_type'] = np.bytes_(type)
                """);
        assertThat(at("s").values(2)).containsExactly(1, 2);
        assertThat(at("s/values").values(2)).containsExactly(1, 2);
        assertThat(at("d").with(e -> e.attributes.column = "wär").values(2)).containsExactly(3, 4);
        at("s/index").isRefused(2, "holds times");
        at("d").isRefused(2, "Set column", "\"load\", \"Wärme\"");
        at("d/block0_values").isRefused(2, "dataSetPath=\"/d");
        at("t").isRefused(1, "table format", "fixed");
    }
}
